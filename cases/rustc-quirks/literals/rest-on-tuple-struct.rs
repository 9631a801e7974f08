//@ spec: rfc3681+rustc-quirks
//@ run-pass
// Any type with a field takes `..`, once its fields are written.
struct Id(u32);

fn main() {
    println!("{}", Id { 0: 5, .. }.0);
}
