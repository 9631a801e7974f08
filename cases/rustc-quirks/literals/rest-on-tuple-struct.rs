//@ spec: rfc3681+rustc-quirks
//@ run-pass
// rustc accepts `..` in a literal of any type with a field, once its fields are written.
struct Id(u32);

fn main() {
    println!("{}", Id { 0: 5, .. }.0);
}
