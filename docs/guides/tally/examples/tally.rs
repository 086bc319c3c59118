//! `cargo run --example tally -- FILE [PASS]` runs a program, and first prints it as that pass left it.

use std::process::ExitCode;

use nanopass::{AnyProgram, Detail};

fn main() -> std::io::Result<ExitCode> {
    let (Some(file), wanted) = (std::env::args().nth(1), std::env::args().nth(2)) else {
        eprintln!("usage: tally FILE [PASS]");
        return Ok(ExitCode::from(2));
    };
    let dump = |pass: &str, program: &dyn AnyProgram| {
        if wanted.as_deref() == Some(pass) {
            print!("{}", program.print(Detail::Brief));
        }
    };
    match tally::compile(&file, &std::fs::read_to_string(&file)?, dump) {
        Ok(code) => tally::machine::run(&code).iter().for_each(|number| println!("{number}")),
        Err(errors) => {
            eprintln!("{}", errors.join("\n"));
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
