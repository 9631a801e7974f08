//@ spec: rfc3681+future-non-const
//@ run-pass
// A default may allocate, and each literal gets its own value.
struct Cart<T> { name: String = "new".to_string(), items: Vec<T> = Vec::with_capacity(4) }
fn main() {
    let mut first = Cart { .. };
    first.name.push('!');
    first.items.push(1);
    println!("{} {}", first.name, Cart::<u8> { .. }.name);
}
