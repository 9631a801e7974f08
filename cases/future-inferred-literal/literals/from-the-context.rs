//@ spec: rfc3681+future-inferred-literal
//@ run-pass
// A parameter, a result, an annotation and a field each give the type of a literal with no path.
#[derive(Debug)]
struct Window { width: u32 = 1920, height: u32 = 1080 }
struct App { main: Window }
fn open(window: &Window) { println!("{:?}", window); }
fn small() -> Window { _ { width: 1, height: 2 } }
fn main() {
    open(&_ { width: 800, .. });
    let app: App = _ { main: _ { height: 3, ..small() } };
    open(&app.main);
}
