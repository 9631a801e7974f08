//@ spec: rfc3681
//@ run-pass
// Fields with defaults need not come last.
struct Train { cars: u8 = 4, route: char, doors: u8 = 16, driver: bool }

fn main() {
    let t = Train { route: 'K', driver: true, .. };
    println!("{} {} {} {}", t.cars, t.route, t.doors, t.driver);
}
