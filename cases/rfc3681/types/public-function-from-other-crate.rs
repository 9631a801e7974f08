//@ spec: rfc3681+rustc-quirks
//@ aux-crate: hooks=hooks.rs
//@ run-pass
// A default that points at a public function serves another crate.
fn main() {
    println!("{}", (hooks::Public { .. }.scale)(2));
}
