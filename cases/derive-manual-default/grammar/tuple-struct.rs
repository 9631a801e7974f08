//@ revisions: draft new old
//@[draft] spec: derive-manual-default
//@[draft] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
//@[old] spec: rfc1806
//@[old] check-fail
// A field of a tuple struct may have a default under this draft, and under neither rival.
#[derive(Default)]
struct Opacity(u8 = 255);
//[new]~^ ERROR rfc3681.field.no-tuple
//[old]~^^ ERROR rfc1806.field.no-tuple

fn main() {
    println!("{}", Opacity::default().0);
}
