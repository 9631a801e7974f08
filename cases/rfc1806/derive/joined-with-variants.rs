//@ spec: rfc1806+rfc3683
//@ run-pass
// With RFC 3683, a `#[default]` variant fills its fields through impls that use defaults.
#[derive(Debug, Default)]
struct Coffee { shots: u8 = 2 }
#[derive(Debug, Default)]
enum Drink { Water, #[default] Hot(Coffee) }

fn main() {
    println!("{:?}", Drink::default());
}
