//! Reads the files of the kernel that are reached. `Heap.f` is defined in `kernel/heap.mcml`.

use minicaml_base::{Context, Global};
use minicaml_passes_syntax::read_file;
use minicaml_syntax::{FileKind, Syntax};
use nanopass::{Definition, Program, Set, Symbol, analysis};

analysis! {
    /// Lists the modules that are named.
    Modules: Syntax {
        let found: Set<Symbol>;

        Path {
            (dot (symbol module) _) => drop(self.found.insert(module)),
        }
    }
}

/// `machine` is the source of the module `Machine`. `Linux` comes from the folder's file for the target.
pub fn load(cx: &Context, wanted: &[Global], machine: &str) -> Program<Syntax::Language> {
    let source = |path: &str| cx.library.iter().find(|file| file.0 == path).map(|file| file.1);
    Program::build(|arena| {
        let mut modules = Modules::new();
        modules.found.insert("Prim".into());
        modules.found.extend(wanted.iter().filter_map(|name| Some(Symbol::new(name.as_str().split_once('.')?.0))));
        let (mut files, mut index) = (Vec::new(), 0);
        while let Some(&module) = modules.found.get_index(index) {
            index += 1;
            let variant = if module == "Linux" { format!(".{}", cx.options.target) } else { String::new() };
            let path = format!("kernel/{}{variant}.mcml", module.as_str().to_lowercase());
            // A name from a module that does not exist is unbound, which `uniquify` reports.
            let Some(text) = (if module == "Machine" { Some(machine.as_bytes()) } else { source(&path) }) else {
                continue;
            };
            let node = read_file(cx, arena, &path, FileKind::Mini, text);
            modules.file(node);
            files.push(Definition { node, library: true, names: 1 });
        }
        files
    })
}
