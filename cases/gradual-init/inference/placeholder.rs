//@ spec: gradual-init
//@ run-pass
// A `_` in the annotation is settled by the fields.
struct Ends<T> { low: T, high: T }

fn main() {
    let ends: Ends<_>;
    ends.low = 'a';
    ends.high = 'z';
    println!("{}{}", ends.low, ends.high);
}
