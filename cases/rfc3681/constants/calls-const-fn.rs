//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.const
// A `const fn` may compute a default.
const fn kib(n: usize) -> usize { n * 1024 }
struct Buffer { size: usize = kib(4) }

fn main() {
    println!("{}", Buffer { .. }.size);
}
