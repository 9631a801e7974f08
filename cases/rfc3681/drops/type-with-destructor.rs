//@ spec: rfc3681
//@ run-pass
// Unlike a base, `..` moves nothing out of anything, so a `Drop` type takes it freely.
struct Session { name: String = String::new(), id: u8 = 4 }
impl Drop for Session {
    fn drop(&mut self) { println!("close {}{}", self.name, self.id); }
}

fn main() {
    let _session = Session { .. };
}
