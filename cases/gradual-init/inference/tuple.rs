//@ spec: gradual-init
//@ run-pass
// A later use may say how long a tuple is whose fields are assigned before it.
fn sum((a, b): (u64, u64)) -> u64 { a + b }

fn main() {
    let pair;
    pair.0 = 4_000_000_000;
    pair.1 = 1;
    println!("{}", sum(pair));
}
