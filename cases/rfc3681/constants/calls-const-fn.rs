//@ spec: rfc3681
//@ run-pass
// A `const fn` may compute a default.
const fn kib(n: usize) -> usize { n * 1024 }
struct Buffer { size: usize = kib(4) }

fn main() {
    println!("{}", Buffer { .. }.size);
}
