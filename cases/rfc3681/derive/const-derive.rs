//@ spec: rfc3681
//@ rule: rfc3681.derive.uses-defaults
//@ run-pass
// A `Default` that is derived as `const` uses the defaults, and can serve in another default.
#![feature(const_trait_impl, const_default, derive_const)]
#[derive_const(Default)]
struct Margin {
    top: u8 = 12,
    left: u8,
}
struct Page {
    margin: Margin = Margin::default(),
}
fn main() {
    let margin = Page { .. }.margin;
    println!("{} {}", margin.top, margin.left);
}
