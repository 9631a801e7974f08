//@ spec: rfc3681
//@ rule: rfc3681.default.coerces
//@ run-pass
// The default `&[]` coerces to a slice of any element type and any lifetime.
struct Menu<'a, T> {
    items: &'a [T] = &[],
}
fn main() {
    let items = [String::from("tea")];
    println!("{:?} {:?}", Menu::<String> { .. }.items, Menu { items: &items, .. }.items);
}
