/* One program as the user works on it: its document, its machine and that machine's options, what
 * it assembles to, and its breakpoints.
 *
 * Properties, all read-only:
 *   "document" (B32Document), "breakpoints" (B32BreakpointManager).
 *   "machine" (const B32Machine *).
 *   "machine-is-guessed": the machine follows the text, as nothing has named one.
 *   "program" (B32Program *): notified each time that the text has been assembled.
 * Signals:
 *   "draft-failed" (const char *reason): unsaved text could not be copied to its draft.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/breakpoint-manager.h"
#include "ui/project/document.h"

#define B32_TYPE_PROJECT (b32_project_get_type ())
G_DECLARE_FINAL_TYPE (B32Project, b32_project, B32, PROJECT, GObject)

/* Empty, untitled and for the default machine. */
B32Project *b32_project_new (void);
B32Project *b32_project_new_from_draft (const B32Draft *draft);
B32Draft *b32_project_to_draft (B32Project *self);

/* For New, with a NULL @name, and for samples. The machine follows later edits, except after New
 * with another machine than the default. */
void b32_project_set_untitled (B32Project *self, const B32Machine *machine, const char *name,
                               const char *text);
void b32_project_load (B32Project *self, const B32FileContents *contents);
/* Keeps the options and the breakpoints, and can be undone. */
void b32_project_reload (B32Project *self, const B32FileContents *contents);

B32Document *b32_project_get_document (B32Project *self);
B32BreakpointManager *b32_project_get_breakpoints (B32Project *self);

const B32Machine *b32_project_get_machine (B32Project *self);
gboolean b32_project_get_machine_is_guessed (B32Project *self);
void b32_project_set_machine (B32Project *self, const B32Machine *machine);
const B32Options *b32_project_get_options (B32Project *self);
void b32_project_set_options (B32Project *self, const B32Options *options);

/* What the text last assembled to, with its tokens; never NULL. It follows an edit after a short
 * pause, off the main thread, and until then is not current. */
B32Program *b32_project_get_program (B32Project *self);
gboolean b32_project_is_current (B32Project *self);
/* Makes the program current now, and returns it. */
B32Program *b32_project_assemble (B32Project *self);
/* Likewise, but returns an opened executable's own bytes while its disassembly is unedited. The
 * pointer stays the same until the text, the machine or the options change. */
B32Program *b32_project_get_runnable (B32Project *self);
