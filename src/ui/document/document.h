/* One program's text, with the machine it is for and what the assembler makes of it. It knows
 * nothing of widgets.
 *
 * Signals:
 *   "program-changed": the text has been assembled again.
 *   "breakpoints-changed": one was set, removed, moved or given a condition.
 *   "draft-failed" (const char *): unsaved text could not be drafted, and why.
 * Properties, all read-only: "machine" (a pointer), "file", "title".
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtksourceview/gtksource.h>

#include "core/load.h"

#define B32_TYPE_DOCUMENT (b32_document_get_type ())
G_DECLARE_FINAL_TYPE (B32Document, b32_document, B32, DOCUMENT, GtkSourceBuffer)

/* Empty, untitled and for the default machine. */
B32Document *b32_document_new (void);

/* Each replaces the whole text, leaving the document unmodified with the cursor at its start.
 * Untitled text is for New and for samples: @name is its title and the name that saving proposes,
 * or NULL. The machine follows later edits, except after New with another than the default. */
void b32_document_set_untitled (B32Document *self, const B32Machine *machine, const char *name,
                                const char *text);
gboolean b32_document_load (B32Document *self, GFile *file, GError **error);

char *b32_document_get_text (B32Document *self);
GFile *b32_document_get_file (B32Document *self); /* NULL if untitled. */
const char *b32_document_get_title (B32Document *self);
const B32TextFormat *b32_document_get_format (B32Document *self);

/* Untitled and unmodified, so that another program may take its place. */
gboolean b32_document_is_untouched (B32Document *self);
/* Its file is an executable, which saving must never write over. */
gboolean b32_document_is_disassembly (B32Document *self);

/* The machine follows the text, as it would when the file is opened, until one is chosen here. */
const B32Machine *b32_document_get_machine (B32Document *self);
void b32_document_set_machine (B32Document *self, const B32Machine *machine);
const B32Options *b32_document_get_options (B32Document *self);
void b32_document_set_options (B32Document *self, const B32Options *options);

/* What the text last assembled to, with its tokens; never NULL. It follows an edit after a short
 * pause, off the main thread, and until then is not current. */
B32Program *b32_document_get_program (B32Document *self);
gboolean b32_document_is_current (B32Document *self);

/* Makes the program current now, and returns what a run should use: that program, or an opened
 * executable's own bytes while its disassembly is unedited. The document keeps the reference, and
 * gives the same pointer until the text, machine or options change. */
B32Program *b32_document_assemble (B32Document *self);

/* Remembers where each line is now, for a run that starts now. After later edits,
 * b32_document_find_line() says where a pinned line has gone, and b32_document_find_pinned_line()
 * the reverse; both give -1 if there is none. */
void b32_document_pin_lines (B32Document *self);
int b32_document_find_line (B32Document *self, guint pinned_line);
int b32_document_find_pinned_line (B32Document *self, guint line);

/* Breakpoints follow their lines through edits, undo and reloading. */
typedef struct
{
  guint line;
  const char *condition; /* NULL for none. */
} B32LineBreakpoint;

void b32_document_toggle_breakpoint (B32Document *self, guint line);
/* Sets the breakpoint too, if the line has none. */
void b32_document_set_condition (B32Document *self, guint line, const char *condition);
/* B32LineBreakpoint items by line. The conditions last until the breakpoints change. */
GArray *b32_document_list_breakpoints (B32Document *self);
