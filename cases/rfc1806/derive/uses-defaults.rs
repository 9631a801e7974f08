//@ spec: rfc1806
//@ run-pass
//@ rule: rfc1806.derive.uses-defaults
// The derive prefers the field's default, whose type then needs no impl.
#[derive(Debug)]
struct Roast(u8);
#[derive(Debug, Default)]
struct Coffee { roast: Roast = Roast(3), shots: u8 = 2, decaf: bool }

fn main() {
    println!("{:?}", Coffee::default());
}
