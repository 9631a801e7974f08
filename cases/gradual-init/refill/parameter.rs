//@ spec: gradual-init
//@ run-pass
// A parameter that has been moved can be built again like any other variable.
fn swap(mut pair: (String, String)) -> (String, String) {
    let old = pair;
    pair.0 = old.1;
    pair.1 = old.0;
    pair
}

fn main() {
    println!("{:?}", swap((String::from("a"), String::from("b"))));
}
