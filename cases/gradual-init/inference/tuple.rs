//@ spec: gradual-init
//@ run-pass
// The later use also says how long a tuple is.
fn sum((a, b): (u64, u64)) -> u64 { a + b }

fn main() {
    let pair;
    pair.0 = 4_000_000_000;
    pair.1 = 1;
    println!("{}", sum(pair));
}
