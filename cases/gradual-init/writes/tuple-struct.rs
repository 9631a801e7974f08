//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.type.product
// A tuple struct may be built field by field.
#[derive(Debug)]
struct Rgb(u8, u8, u8);

fn main() {
    let teal: Rgb;
    teal.2 = 128;
    teal.0 = 0;
    teal.1 = 128;
    println!("{teal:?}");
}
