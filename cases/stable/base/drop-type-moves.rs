//@ spec: stable
//@ check-fail
// A field cannot be moved out of a base that has a destructor.
struct File { path: String, open: bool }
impl Drop for File { fn drop(&mut self) {} }

fn main() {
    let old = File { path: String::new(), open: true };
    let _new = File { open: false, ..old }; //~ ERROR stable.base.drop-type
}
