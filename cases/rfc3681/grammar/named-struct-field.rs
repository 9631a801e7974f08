//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.field.named
// A named field may have a default, which a literal that ends in `..` takes.
struct Kettle { litres: u8 = 2 }

fn main() {
    println!("{}", Kettle { .. }.litres);
}
