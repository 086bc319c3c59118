use std::io::IsTerminal;
use std::process::ExitCode;

use minicaml::Console;

fn main() -> ExitCode {
    // A panic is reported as an internal error. Rust's own account of it is for those who ask.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    ExitCode::from(nanopass::with_large_stack(|| {
        let (mut input, mut output, mut errors) = (std::io::stdin(), std::io::stdout(), std::io::stderr());
        let terminals = (output.is_terminal(), errors.is_terminal());
        let mut console = Console::new(&mut input, &mut output, &mut errors);
        (console.output_is_terminal, console.errors_are_terminal) = terminals;
        minicaml::execute(std::env::args_os(), &mut console)
    }))
}
