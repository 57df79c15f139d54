//! The whole pseudocode of a run, with the part that each line has in the step that is shown.

use beachline::Step;

use crate::picture::Phase;

/// The characters by which a line is indented for each level.
pub const INDENT_WIDTH: usize = 2;
/// No line has more characters, with its indent and the sign of a fold.
pub const WIDEST_LINE: usize = 36;

const FOLD_SIGN: &str = "…";
const MAIN_LOOP: &str = "while the queue is not empty:";
const TAKE_EVENT: &str = "take the highest event";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineState {
    /// The line of the phase that is shown. For a step as a whole, it is the head of its branch.
    Current,
    /// On the way that the step takes.
    Taken,
    /// On that way too, but with nothing to do: no false alarm to delete, say, or no event to queue.
    Idle,
    NotTaken,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeLine {
    pub text: String,
    /// In levels.
    pub indent: usize,
    pub state: LineState,
    /// The phase of the step that shows this line at work.
    pub phase: Option<Phase>,
}

#[derive(Clone, Debug, Default)]
pub struct Pseudocode {
    lines: Vec<CodeLine>,
    /// The places of the heads of the branches that are not taken, in the order in which they are folded.
    foldable: Vec<usize>,
}

impl Pseudocode {
    /// For an algorithm whose every step is one line. Its lines are indented with spaces.
    pub(super) fn plain(texts: &[&str], current: Option<usize>) -> Self {
        let line = |(place, text): (usize, &&str)| {
            let code = text.trim_start();
            let state = if Some(place) == current { LineState::Current } else { LineState::NotTaken };
            CodeLine { text: code.to_owned(), indent: (text.len() - code.len()) / INDENT_WIDTH, state, phase: None }
        };
        Self { lines: texts.iter().enumerate().map(line).collect(), foldable: Vec::new() }
    }

    pub fn current(&self) -> Option<&str> {
        self.lines.iter().find(|line| line.state == LineState::Current).map(|line| line.text.as_str())
    }

    /// Its lines, with as few branches folded as bring them down to `most_lines`. The branch that is taken is never
    /// folded, so there may be more.
    pub fn lines(&self, most_lines: usize) -> Vec<CodeLine> {
        let mut lines: Vec<Option<CodeLine>> = self.lines.iter().cloned().map(Some).collect();
        let foldable_count: usize = self.foldable.iter().map(|&place| self.body_length(place)).sum();
        let mut room = most_lines.saturating_sub(lines.len() - foldable_count);
        // The branch that a reader would miss most has the first claim to the room.
        for &place in self.foldable.iter().rev() {
            let body_length = self.body_length(place);
            if body_length <= room {
                room -= body_length;
                continue;
            }
            let head = &self.lines[place];
            lines[place] = Some(CodeLine { text: format!("{} {FOLD_SIGN}", head.text), ..head.clone() });
            lines[place + 1..][..body_length].fill(None);
        }
        lines.into_iter().flatten().collect()
    }

    /// Of the branch whose head is at `place`.
    fn body_length(&self, place: usize) -> usize {
        self.lines[place + 1..].iter().take_while(|line| line.indent > self.lines[place].indent).count()
    }

    fn push(&mut self, indent: usize, text: &str, state: LineState, phase: Option<Phase>) {
        self.lines.push(CodeLine { text: text.to_owned(), indent, state, phase });
    }
}

/// A line that does something, and the phase that shows it.
pub(super) type Statement = (&'static str, Phase);

/// The handler of one sort of event.
pub(super) struct Branch {
    pub head: &'static str,
    /// Without a [`Phase::Locate`] among them, that phase is the taking of the event.
    pub body: &'static [Statement],
}

/// What the pseudocode of every sweep looks like: a main loop that takes an event and branches on it.
pub(super) struct SweepProgram {
    pub before_loop: &'static str,
    pub branches: &'static [Branch],
    /// Places in `branches`. The one that a reader misses least is first.
    pub folding_order: &'static [usize],
    /// The rest of the loop, which follows any branch.
    pub after_branches: &'static [Statement],
    pub after_loop: &'static str,
}

/// Where a sweep stands in its program.
#[derive(Clone, Copy)]
pub(super) enum ProgramPlace<'a> {
    Start,
    InLoop { step: &'a Step, branch: usize, phase: Option<Phase> },
    End,
}

impl SweepProgram {
    pub fn at(&self, place: ProgramPlace<'_>) -> Pseudocode {
        let current_if = |is_current| if is_current { LineState::Current } else { LineState::NotTaken };
        let mut code = Pseudocode::default();
        code.push(0, self.before_loop, current_if(matches!(place, ProgramPlace::Start)), None);
        self.push_loop(&mut code, place);
        code.push(0, self.after_loop, current_if(matches!(place, ProgramPlace::End)), None);
        code
    }

    fn push_loop(&self, code: &mut Pseudocode, place: ProgramPlace<'_>) {
        let (taken, shown_phase) = match place {
            ProgramPlace::InLoop { branch, phase, .. } => (Some(branch), phase),
            ProgramPlace::Start | ProgramPlace::End => (None, None),
        };
        let in_loop = if taken.is_some() { LineState::Taken } else { LineState::NotTaken };
        code.push(0, MAIN_LOOP, in_loop, None);
        if taken.is_some_and(|taken| self.branches[taken].body.iter().all(|&(_, phase)| phase != Phase::Locate)) {
            push_statements(code, 1, &[(TAKE_EVENT, Phase::Locate)], Some(place));
        } else {
            code.push(1, TAKE_EVENT, in_loop, None);
        }

        let mut heads = Vec::new();
        for (index, branch) in self.branches.iter().enumerate() {
            let is_taken = taken == Some(index);
            let state = match (is_taken, shown_phase) {
                (true, None) => LineState::Current,
                (true, Some(_)) => LineState::Taken,
                (false, _) => LineState::NotTaken,
            };
            heads.push(code.lines.len());
            code.push(1, branch.head, state, None);
            push_statements(code, 2, branch.body, is_taken.then_some(place));
        }
        push_statements(code, 1, self.after_branches, Some(place));

        let not_taken = self.folding_order.iter().filter(|&&index| taken != Some(index));
        code.foldable = not_taken.map(|&index| heads[index]).collect();
    }
}

/// `place` is `None` in a branch that is not taken.
fn push_statements(code: &mut Pseudocode, indent: usize, statements: &[Statement], place: Option<ProgramPlace<'_>>) {
    for &(text, own_phase) in statements {
        let Some(ProgramPlace::InLoop { step, phase, .. }) = place else {
            code.push(indent, text, LineState::NotTaken, None);
            continue;
        };
        let state = if phase == Some(own_phase) {
            LineState::Current
        } else if has_work(own_phase, step) {
            LineState::Taken
        } else {
            LineState::Idle
        };
        code.push(indent, text, state, Some(own_phase));
    }
}

fn has_work(phase: Phase, step: &Step) -> bool {
    match phase {
        Phase::Locate | Phase::Splice => true,
        Phase::FalseAlarms => !step.cancelled.is_empty(),
        Phase::Edges => !(step.edges_started.is_empty() && step.edges_ended.is_empty() && step.vertices.is_empty()),
        Phase::Neighbours => !step.queued.is_empty(),
    }
}
