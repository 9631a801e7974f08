//! Parses one file with tree-sitter-rust, and prints each error as `FILE:LINE:COLUMN: MESSAGE`.

use std::process::ExitCode;
use tree_sitter::{Node, Parser};

/// The parser always gives a tree: its errors are nodes that it skipped or had to invent.
fn report(file: &str, text: &str, node: Node) {
    if node.is_error() || node.is_missing() {
        let at = node.start_position();
        let column = text[node.start_byte() - at.column..node.start_byte()]
            .chars()
            .count();
        let message = if node.is_missing() {
            format!("missing `{}`", node.kind())
        } else {
            "syntax error".to_owned()
        };
        eprintln!("{file}:{}:{}: {message}", at.row + 1, column + 1);
    }
    for child in node.children(&mut node.walk()).filter(Node::has_error) {
        report(file, text, child);
    }
}

fn main() -> ExitCode {
    let file = std::env::args()
        .nth(1)
        .expect("usage: fieldspec-tree-sitter FILE | --version");
    if file == "--version" {
        println!("tree-sitter-rust {}", env!("CARGO_PKG_VERSION"));
        return ExitCode::SUCCESS;
    }
    let text = std::fs::read_to_string(&file).expect("a readable file in UTF-8");
    let mut parser = Parser::new();
    parser
        .set_language(&tree_sitter_rust::LANGUAGE.into())
        .expect("a grammar that the runtime reads");
    let tree = parser
        .parse(&text, None)
        .expect("a parse with no time limit");
    report(&file, &text, tree.root_node());
    ExitCode::from(u8::from(tree.root_node().has_error()))
}
