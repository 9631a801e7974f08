//@ spec: rfc3681
//@ run-pass
// The plainest use: one default, taken by one literal.
struct Kettle { litres: u8 = 2 }

fn main() {
    println!("{}", Kettle { .. }.litres);
}
