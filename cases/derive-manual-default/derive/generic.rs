//@ spec: derive-manual-default
//@ run-pass
// With the bound met, a default may use the parameters.
#[derive(Debug, Default)]
struct Strip<T, const N: usize>(T, usize = N);

fn main() {
    println!("{:?}", Strip::<u8, 36>::default());
}
