//@ spec: rfc1806+rfc3683
//@ run-pass
// A derived variant fills its fields through impls that use defaults.
#[derive(Debug, Default)]
struct Coffee { shots: u8 = 2 }
#[derive(Debug, Default)]
enum Drink { Water, #[default] Hot(Coffee) }

fn main() {
    println!("{:?}", Drink::default());
}
