//@ spec: rfc3681+gradual-init
//@ run-pass
// The expression of a default may itself build its value field by field.
struct Kettle {
    range: (u8, u8) = { let range: (u8, u8); range.0 = 40; range.1 = 100; range },
}

fn main() {
    println!("{:?}", Kettle { .. }.range);
}
