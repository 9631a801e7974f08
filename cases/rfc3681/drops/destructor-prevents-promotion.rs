//@ spec: rfc3681
//@ check-fail
// A default with a destructor keeps the borrowed literal from being `'static`.
struct Draft { text: String = String::new() }

fn main() {
    let _draft: &'static Draft = &Draft { .. }; //~ ERROR E0716
}
