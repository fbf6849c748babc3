/* How a document is stored, in its file and in a draft. Nothing here asks the user anything.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/document/document.h"
#include "ui/document/draft-format.h"

/* In characters. GTK lays a line out whole, so an enormous one would freeze the window. */
#define B32_MAX_LINE_LENGTH 10000

typedef enum
{
  B32_DISK_SAME, /* As the document last read or wrote it, or it has no file. */
  B32_DISK_CHANGED,
  B32_DISK_DELETED,
} B32DiskState;

/* The file's name, fit to be shown. */
char *b32_file_get_title (GFile *file);

/* Closing the document would lose something. */
gboolean b32_document_is_unsaved (B32Document *self);

/* Whether @file is the document's own, under whatever name. */
gboolean b32_document_is_stored_in (B32Document *self, GFile *file);

/* The title with @extension in place of its own. */
char *b32_document_propose_name (B32Document *self, const char *extension);

/* Makes @file the document's own. After a failure nothing has changed, here or on disk. */
gboolean b32_document_save (B32Document *self, GFile *file, const B32TextFormat *format,
                            GError **error);

/* Keeps the cursor, the breakpoints, the options and a chosen machine. */
gboolean b32_document_reload (B32Document *self, GError **error);

B32DiskState b32_document_check_disk (B32Document *self);
/* Takes note of what is on disk now, and marks the text unsaved since it is not that. */
void b32_document_keep_text (B32Document *self);

B32Draft *b32_document_to_draft (B32Document *self);
B32Document *b32_document_new_from_draft (const B32Draft *draft);
