/* One file's text, and what the file held when it was last read or written. A document does no I/O.
 *
 * Properties, all read-only:
 *   "file" (GFile): NULL if it is untitled.
 *   "title", "encoding" (strings).
 *   "unsaved": the text differs from the file's. GtkTextBuffer's own modified flag is not used,
 *     since undo and redo leave it wrong.
 *   "is-disassembly": the file is an executable, which saving must never write over.
 * Signals:
 *   "lines-moved": an edit has added or removed lines.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtksourceview/gtksource.h>

#include "ui/project/draft-format.h"
#include "ui/project/file-contents.h"

#define B32_TYPE_DOCUMENT (b32_document_get_type ())
G_DECLARE_FINAL_TYPE (B32Document, b32_document, B32, DOCUMENT, GtkSourceBuffer)

/* Each replaces the whole text and clears the undo history. @name may be NULL. */
void b32_document_set_untitled (B32Document *self, const char *name, const char *text);
void b32_document_load (B32Document *self, const B32FileContents *contents);
void b32_document_restore (B32Document *self, const B32Draft *draft);

/* Takes the file's new text as one undo step. */
void b32_document_reload (B32Document *self, const B32FileContents *contents);
/* The document now belongs to the file of @contents, and is stored in its format. */
void b32_document_set_saved (B32Document *self, const B32FileContents *contents);
/* Notes what the document's file holds now, or with NULL that it is gone. The text stays. */
void b32_document_set_disk_contents (B32Document *self, const B32FileContents *contents);

/* Fills in the fields of @draft that are the document's. */
void b32_document_fill_draft (B32Document *self, B32Draft *draft);

char *b32_document_get_text (B32Document *self);
GFile *b32_document_get_file (B32Document *self);
const char *b32_document_get_title (B32Document *self);
const B32TextFormat *b32_document_get_format (B32Document *self);
/* Those of the last B32FileContents; each may be NULL. */
const char *b32_document_get_checksum (B32Document *self);
const char *b32_document_get_filesystem (B32Document *self);

gboolean b32_document_is_unsaved (B32Document *self);
gboolean b32_document_is_disassembly (B32Document *self);
/* Untitled and unedited, so that another program may take its place. */
gboolean b32_document_is_untouched (B32Document *self);

/* The title with @extension in place of its own. */
char *b32_document_propose_name (B32Document *self, const char *extension);

/* A guint for each line, never 0, that stays with the line through edits, undo and reloading. */
const GArray *b32_document_get_line_ids (B32Document *self);
