//@ spec: derive-manual-default
//@ run-pass
// A default may use its struct's generic parameters.
#[derive(Debug, Default)]
struct Strip<T, const N: usize>(T, usize = N);

fn main() {
    println!("{:?}", Strip::<u8, 36>::default());
}
