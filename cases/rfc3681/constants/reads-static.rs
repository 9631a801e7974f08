//@ spec: rfc3681
//@ run-pass
// A default may read and borrow a static, as a constant may.
static HOME: u16 = 443;
struct Link { port: u16 = HOME, origin: &'static u16 = &HOME }

fn main() {
    let link = Link { .. };
    println!("{} {}", link.port, link.origin);
}
