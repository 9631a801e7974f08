//@ spec: rfc3681+rustc-quirks
//@ aux-crate: hooks=hooks.rs
//@ run-pass
// A public function is exported whatever mentions it.
fn main() {
    println!("{}", (hooks::Public { .. }.scale)(2));
}
