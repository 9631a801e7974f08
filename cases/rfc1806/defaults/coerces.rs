//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] run-pass
//@[new] spec: rfc3681
//@[new] run-pass
//@[draft] spec: derive-manual-default
//@[draft] check-fail
// A default coerces to its field's type under RFC 1806 and RFC 3681, but not under their rival.
#[derive(Default)]
struct Tab { rounds: &'static [u8] = &[3, 2] } //[draft]~ ERROR derive-manual-default.default.unifies

fn main() {
    println!("{:?}", Tab::default().rounds);
}
