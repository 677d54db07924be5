//! One file's way from being read to having gone in.

use std::{
    ops::ControlFlow,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use cordon_core::{
    MemberId,
    answers::Problem,
    imports::{DraftState, ImportDraft, ImportOutcome},
};
use tokio::time::Instant;

use super::Preview;

#[derive(Debug)]
pub(crate) struct Draft {
    pub(super) id: String,
    pub(super) owner: MemberId,
    pub(crate) filename: String,
    now: Mutex<Now>,
}

#[derive(Debug)]
struct Now {
    stage: Stage,
    progress: f32,
    used: Instant,
}

#[derive(Debug)]
enum Stage {
    Reading,
    /// With why the last choice was refused.
    Ready(Arc<Preview>, Option<Problem>),
    Preparing(Arc<Preview>),
    /// It is with the core, and can no longer be cancelled.
    Committing(Arc<Preview>),
    Done(ImportOutcome),
    Failed(Problem),
    Cancelled,
}

impl Draft {
    pub(super) fn new(id: String, owner: MemberId, filename: String) -> Self {
        let now = Now {
            stage: Stage::Reading,
            progress: 0.0,
            used: Instant::now(),
        };
        Self {
            id,
            owner,
            filename,
            now: Mutex::new(now),
        }
    }

    pub(crate) fn view(&self) -> ImportDraft {
        let now = self.lock();
        let (state, problem, outcome) = match &now.stage {
            Stage::Reading => (DraftState::Reading, None, None),
            Stage::Ready(_, problem) => (DraftState::Ready, problem.clone(), None),
            Stage::Preparing(_) | Stage::Committing(_) => (DraftState::Importing, None, None),
            Stage::Done(outcome) => (DraftState::Done, None, Some(outcome.clone())),
            Stage::Failed(problem) => (DraftState::Failed, Some(problem.clone()), None),
            Stage::Cancelled => (DraftState::Failed, None, None),
        };
        ImportDraft {
            id: self.id.clone(),
            filename: self.filename.clone(),
            state,
            progress: now.progress,
            problem,
            contents: now.stage.preview().map(|preview| preview.contents.clone()),
            outcome,
        }
    }

    pub(crate) fn preview(&self) -> Option<Arc<Preview>> {
        self.lock().stage.preview().cloned()
    }

    /// Tells the work in hand whether to go on.
    pub(crate) fn advance(&self, progress: f32) -> ControlFlow<()> {
        let mut now = self.lock();
        now.progress = now.progress.max(progress);
        match now.stage {
            Stage::Cancelled => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    }

    pub(crate) fn end_reading(&self, read: Result<Preview, Problem>) {
        self.step(1.0, |stage| match stage {
            Stage::Reading => {
                Some(read.map_or_else(Stage::Failed, |read| Stage::Ready(Arc::new(read), None)))
            }
            _ => None,
        });
    }

    /// False unless it is ready, so that no file goes in twice.
    pub(crate) fn begin_importing(&self) -> bool {
        self.step(0.0, |stage| match stage {
            Stage::Ready(preview, _) => Some(Stage::Preparing(Arc::clone(preview))),
            _ => None,
        })
    }

    /// False if it has been cancelled.
    pub(crate) fn commit(&self) -> bool {
        self.step(1.0, |stage| match stage {
            Stage::Preparing(preview) => Some(Stage::Committing(Arc::clone(preview))),
            _ => None,
        })
    }

    pub(crate) fn end_importing(&self, imported: Result<ImportOutcome, Problem>) {
        self.step(1.0, |stage| {
            let preview = Arc::clone(stage.preview()?);
            Some(imported.map_or_else(|problem| Stage::Ready(preview, Some(problem)), Stage::Done))
        });
    }

    /// False if it is too late.
    pub(super) fn cancel(&self) -> bool {
        self.step(0.0, |stage| match stage {
            Stage::Committing(_) | Stage::Done(_) => None,
            _ => Some(Stage::Cancelled),
        })
    }

    pub(super) fn is_over(&self) -> bool {
        matches!(self.lock().stage, Stage::Done(_) | Stage::Failed(_))
    }

    pub(super) fn touch(&self) {
        self.lock().used = Instant::now();
    }

    pub(super) fn unused_for(&self) -> Duration {
        self.lock().used.elapsed()
    }

    fn step(&self, progress: f32, next: impl FnOnce(&Stage) -> Option<Stage>) -> bool {
        let mut now = self.lock();
        let next = next(&now.stage);
        next.map(|stage| (now.stage, now.progress) = (stage, progress))
            .is_some()
    }

    fn lock(&self) -> MutexGuard<'_, Now> {
        self.now.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Stage {
    fn preview(&self) -> Option<&Arc<Preview>> {
        match self {
            Self::Ready(preview, _) | Self::Preparing(preview) | Self::Committing(preview) => {
                Some(preview)
            }
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use cordon_formats::gis::Layer;

    use super::*;

    fn importing() -> Draft {
        let draft = Draft::new("d".into(), "m1".parse().unwrap(), "plan.kml".into());
        assert!(!draft.begin_importing());
        draft.end_reading(Ok(Preview::of(Layer::default())));
        assert!(draft.begin_importing() && !draft.begin_importing());
        draft
    }

    #[test]
    fn of_a_cancel_and_a_commit_only_the_first_holds() {
        let cancelled = importing();
        assert!(cancelled.cancel() && !cancelled.commit());
        assert!(cancelled.advance(0.5).is_break());

        let committed = importing();
        assert!(committed.commit() && !committed.cancel());
    }
}
