//! Paths as Unix reads them. Nothing here touches a file system.

use crate::borrow::{Borrow, Cow};
use crate::cmp::Ordering;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::Deref;

pub const MAIN_SEPARATOR_STR: &str = "/";

pub struct Path(str);

#[derive(Clone, Default)]
pub struct PathBuf(String);

pub struct Display<'a>(&'a str);

#[derive(Clone)]
pub struct Components<'a> {
    rest: &'a str,
    is_at_start: bool,
}

fn path_of(text: &str) -> &Path { unsafe { &*(text as *const str as *const Path) } }

fn component_of(part: &str) -> Option<Component<'_>> {
    match part {
        "" | "." => None,
        ".." => Some(Component::ParentDir),
        name => Some(Component::Normal(OsStr::of(name))),
    }
}

/// The stem and the extension of a file's name. A dot at the start belongs to the stem.
fn split_name(name: &OsStr) -> (&str, Option<&str>) {
    match name.0.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() => (stem, Some(extension)),
        _ => (&name.0, None),
    }
}

impl<'a> Component<'a> {
    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::Prefix(prefix) => prefix.as_os_str(),
            Component::RootDir => OsStr::of("/"),
            Component::CurDir => OsStr::of("."),
            Component::ParentDir => OsStr::of(".."),
            Component::Normal(name) => name,
        }
    }
}

impl<'a> Components<'a> {
    /// The length of the `/` or `.` that is a component only at the start of a path.
    fn lead(&self) -> usize {
        let rest = self.rest;
        (self.is_at_start && (rest.starts_with('/') || rest == "." || rest.starts_with("./"))) as usize
    }
    fn first_part(&self) -> (&'a str, &'a str) { self.rest.split_once('/').unwrap_or((self.rest, "")) }
    fn last_part(&self) -> (&'a str, &'a str) {
        let lead = self.lead();
        let (before, part) = self.rest[lead..].rsplit_once('/').unwrap_or(("", &self.rest[lead..]));
        (part, &self.rest[..lead + before.len()])
    }

    pub fn as_path(&self) -> &'a Path {
        let mut left = self.clone();
        while !left.is_at_start && !left.rest.is_empty() && component_of(left.first_part().0).is_none() {
            left.rest = left.first_part().1;
        }
        while left.rest.len() > left.lead() && component_of(left.last_part().0).is_none() {
            left.rest = left.last_part().1;
        }
        path_of(left.rest)
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;
    fn next(&mut self) -> Option<Component<'a>> {
        let (lead, rest) = self.rest.split_at(self.lead());
        (self.rest, self.is_at_start) = (rest, false);
        if !lead.is_empty() { return Some(if lead == "/" { Component::RootDir } else { Component::CurDir }) }
        while !self.rest.is_empty() {
            let (part, rest) = self.first_part();
            self.rest = rest;
            if let Some(component) = component_of(part) { return Some(component) }
        }
        None
    }
}

impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Component<'a>> {
        while self.rest.len() > self.lead() {
            let (part, rest) = self.last_part();
            self.rest = rest;
            if let Some(component) = component_of(part) { return Some(component) }
        }
        self.next()
    }
}

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(text: &S) -> &Path { path_of(&S::as_ref(text).0) }
    pub fn as_os_str(&self) -> &OsStr { OsStr::of(&self.0) }
    pub fn to_str(&self) -> Option<&str> { Some(&self.0) }
    pub fn to_string_lossy(&self) -> Cow<'_, str> { Cow::Borrowed(&self.0) }
    pub fn to_path_buf(&self) -> PathBuf { PathBuf(self.0.to_owned()) }
    pub fn is_absolute(&self) -> bool { self.has_root() }
    pub fn is_relative(&self) -> bool { !self.has_root() }
    pub fn has_root(&self) -> bool { self.0.starts_with('/') }
    pub fn components(&self) -> Components<'_> { Components { rest: &self.0, is_at_start: true } }
    pub fn display(&self) -> Display<'_> { Display(&self.0) }
    pub fn parent(&self) -> Option<&Path> {
        let mut components = self.components();
        match components.next_back()? {
            Component::RootDir => None,
            _ => Some(components.as_path()),
        }
    }
    pub fn file_name(&self) -> Option<&OsStr> {
        match self.components().next_back()? {
            Component::Normal(name) => Some(name),
            _ => None,
        }
    }
    pub fn file_stem(&self) -> Option<&OsStr> { Some(OsStr::of(split_name(self.file_name()?).0)) }
    pub fn extension(&self) -> Option<&OsStr> { Some(OsStr::of(split_name(self.file_name()?).1?)) }
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool {
        let mut own = self.components();
        P::as_ref(&base).components().all(|component| own.next() == Some(component))
    }
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        let mut own = self.components();
        P::as_ref(&child).components().rev().all(|component| own.next_back() == Some(component))
    }
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf {
        let mut joined = self.to_path_buf();
        joined.push(path);
        joined
    }
    pub fn with_file_name<S: AsRef<OsStr>>(&self, name: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_file_name(name);
        changed
    }
}

impl PathBuf {
    pub const fn new() -> PathBuf { PathBuf(String::new()) }
    pub fn as_path(&self) -> &Path { path_of(&self.0) }
    pub fn into_os_string(self) -> OsString { OsString(self.0) }
    pub fn clear(&mut self) { self.0.clear() }
    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path = P::as_ref(&path);
        if path.has_root() {
            self.0.clear()
        } else if !self.0.is_empty() && !self.0.ends_with('/') {
            self.0.push('/')
        }
        self.0.push_str(&path.0)
    }
    pub fn pop(&mut self) -> bool {
        let Some(len) = self.parent().map(|parent| parent.0.len()) else { return false };
        self.0.truncate(len);
        true
    }
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, name: S) {
        if self.file_name().is_some() { self.pop(); }
        self.push(S::as_ref(&name))
    }
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let extension = &S::as_ref(&extension).0;
        if extension.contains('/') { panic!("extension cannot contain path separators: {extension:?}") }
        let Some(name) = self.file_name() else { return false };
        let end = self.components().as_path().0.len() - name.len() + split_name(name).0.len();
        self.0.truncate(end);
        if !extension.is_empty() { self.0 += &format!(".{extension}") }
        true
    }
}

impl Deref for PathBuf {
    type Target = Path;
    fn deref(&self) -> &Path { self.as_path() }
}

impl Borrow<Path> for PathBuf {
    fn borrow(&self) -> &Path { self }
}

impl ToOwned for Path {
    type Owned = PathBuf;
    fn to_owned(&self) -> PathBuf { self.to_path_buf() }
}

#[each($P in Path, PathBuf)]
impl AsRef<OsStr> for $P {
    fn as_ref(&self) -> &OsStr { self.as_os_str() }
}

#[each($Text in Path, PathBuf, OsStr, OsString, str, String)]
impl AsRef<Path> for $Text {
    fn as_ref(&self) -> &Path { Path::new(self) }
}

#[each($Text in String, OsString)]
impl From<$Text> for PathBuf {
    fn from(text: $Text) -> PathBuf { Path::new(&text).to_path_buf() }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {
    fn from(text: &T) -> PathBuf { Path::new(text).to_path_buf() }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(parts: I) -> PathBuf {
        let mut path = PathBuf::new();
        for part in parts { path.push(part) }
        path
    }
}

#[each($P in Path, PathBuf, Display<'_>)]
impl Debug for $P {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <str as Debug>::fmt(&self.0, f) }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(self.0) }
}

#[each($Left $Right in Path Path, PathBuf PathBuf, PathBuf Path, Path PathBuf, PathBuf &Path, &Path PathBuf)]
impl PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { Iterator::eq(self.components(), other.components()) }
}

#[each($P in Path, PathBuf)]
impl PartialOrd for $P {
    fn partial_cmp(&self, other: &$P) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

#[each($P in Path, PathBuf)]
impl Ord for $P {
    fn cmp(&self, other: &$P) -> Ordering { Iterator::cmp(self.components(), other.components()) }
}

#[each($P in Path, PathBuf)]
impl Hash for $P {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.components().count().hash(state);
        for component in self.components() { component.as_os_str().hash(state) }
    }
}
