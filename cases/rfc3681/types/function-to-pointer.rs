//@ spec: rfc3681
//@ run-pass
// A default that names a function coerces to a pointer, even if the function is not `const`.
fn double(n: u8) -> u8 { n * 2 }
struct Filter { apply: fn(u8) -> u8 = double }

fn main() {
    println!("{}", (Filter { .. }.apply)(21));
}
