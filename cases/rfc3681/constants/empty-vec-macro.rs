//@ spec: rfc3681
//@ rule: rfc3681.default.const
//@ run-pass
// A default may be `vec![]`, because with no elements the macro does not allocate.
struct Route {
    stops: Vec<u16> = vec![],
}
fn main() {
    let mut route = Route { .. };
    route.stops.push(4);
    println!("{:?} {:?}", route.stops, Route { .. }.stops);
}
