//@ spec: gradual-init
//@ run-pass
// A parameter is a variable like any other.
fn swap(mut pair: (String, String)) -> (String, String) {
    let old = pair;
    pair.0 = old.1;
    pair.1 = old.0;
    pair
}

fn main() {
    println!("{:?}", swap((String::from("a"), String::from("b"))));
}
