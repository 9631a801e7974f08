//! Parses one file with `syn`, and prints each error as `FILE:LINE:COLUMN: MESSAGE`.

use std::process::ExitCode;

fn main() -> ExitCode {
    let file = std::env::args()
        .nth(1)
        .expect("usage: fieldspec-syn FILE | --version");
    if file == "--version" {
        println!("syn {}", env!("CARGO_PKG_VERSION"));
        return ExitCode::SUCCESS;
    }
    let text = std::fs::read_to_string(&file).expect("a readable file in UTF-8");
    let Err(errors) = syn::parse_file(&text) else {
        return ExitCode::SUCCESS;
    };
    for error in errors {
        let at = error.span().start();
        eprintln!("{file}:{}:{}: {error}", at.line, at.column + 1);
    }
    ExitCode::FAILURE
}
