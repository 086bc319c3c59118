//! Where the search starts: at what the program mentions, what it may have meant to, and what compiled code calls.

use minicaml_base::Context;
use minicaml_syntax::Syntax;
use nanopass::{Arena, Definition, Map, Set, Symbol, analysis};

use super::mentions::{Extent, Mention, Mentions, Mode, Want};
use super::reach::{PROGRAM, Reach, Unit};
use super::roots;

pub fn reached<'a>(program: &[Definition<Syntax::File<'a>>], cx: &Context, arena: &'a Arena) -> Vec<Unit<'a>> {
    let (mut reach, mut mentions, mut bound) = (Reach::new(cx, arena), Mentions::new(Mode::EVERYTHING), Bound::new());
    for file in program {
        mentions.file(file.node);
        bound.file(file.node);
    }
    let mut named = Map::<_, Set<Symbol>>::default();
    let implied = Set::from_iter(mentions.found.iter().filter_map(|&mention| roots::implied(mention, &bound.names)));
    let shares_stdlib = mentions.found.iter().any(|it| matches!(it, Mention::Exposed(name) if *name == "Stdlib"));
    for mention in mentions.found {
        reach.follow(PROGRAM, mention);
        // After `module S = Stdlib`, a member of any module may be one of the library's modules.
        if shares_stdlib && let Mention::Name(Some(_), Want { name, .. }) | Mention::Required(name) = mention {
            reach.follow(PROGRAM, Mention::Exposed(name));
        }
        if let Mention::Name(head, Want { name, .. }) = mention {
            let module = head.filter(|head| !bound.names.contains(head)).and_then(|head| reach.load(head));
            if module.is_some() || !bound.names.contains(&name) {
                named.entry(module.unwrap_or(PROGRAM)).or_default().insert(name);
            }
        }
    }
    named.into_iter().for_each(|(unit, names)| reach.want_corrections(unit, names.into_iter()));
    let implied = implied.into_iter().map(|module| ("Stdlib", module, &[][..]));
    for (condition, module, names) in roots::roots(cx.options.target).copied().chain(implied) {
        if reach.units.contains_key(&Some(condition.into()))
            && let Some(unit) = reach.load(module.into())
        {
            let names =
                if names.is_empty() { reach.own_names(unit) } else { names.iter().map(|&n| n.into()).collect() };
            names.into_iter().for_each(|name| reach.want(unit, name.into()));
        }
    }
    let mut unit = PROGRAM + 1;
    while cx.whole_modules && unit < reach.units.len() {
        reach.own_names(unit).into_iter().for_each(|name| reach.want(unit, Want { name, extent: Extent::Whole }));
        unit += 1;
    }
    reach.units.into_values().collect()
}

analysis! {
    /// The values and modules that the program defines anywhere. These need no corrections.
    Bound: Syntax {
        let names: Set<Symbol>;

        Pattern { (variable name) => _ = self.names.insert(name) }
        Parameter { (punned-param label) => _ = self.names.insert(label.variable()) }
        FieldPattern { (punned-field-pattern name) => _ = self.names.insert(name.last()) }
        Item { (module name [_]) => _ = self.names.insert(name) }
    }
}
