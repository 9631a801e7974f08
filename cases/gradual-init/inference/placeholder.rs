//@ spec: gradual-init
//@ run-pass
// A `_` in a variable's type is settled by the values that are assigned to its fields.
struct Ends<T> { low: T, high: T }

fn main() {
    let ends: Ends<_>;
    ends.low = 'a';
    ends.high = 'z';
    println!("{}{}", ends.low, ends.high);
}
