/* What the parts of B32FileActions share. A window has one errand at a time: a chain of dialogs
 * from b32_file_actions_begin() to b32_file_actions_end().
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#include "ui/document/document-file.h"
#include "ui/document/file-actions.h"

/* What happens next in an errand. It ends the errand or shows another dialog. */
typedef void (*B32FileStep) (B32FileActions *self);

struct _B32FileActions
{
  GObject parent_instance;

  GtkWindow *window; /* NULL once it has gone. */
  B32Document *document;
  GSimpleAction *export_action;

  gboolean is_busy;
  GTask *closing; /* Set if the errand decides whether the window closes. */
  GFile *target;  /* The file that the errand is about. */
  GtkFileChooserNative *chooser;
  B32FileStep after_choice;

  GFileMonitor *monitor;
  guint check_timer;
  gboolean is_check_due; /* Put off until the errand ends. */
};

typedef struct
{
  const char *id;
  const char *label; /* N_ */
  B32FileStep step;  /* NULL ends the errand unfinished. */
  AdwResponseAppearance appearance;
} B32FileAnswer;

/* file-actions.c */
gboolean b32_file_actions_begin (B32FileActions *self); /* FALSE during another errand. */
void b32_file_actions_end (B32FileActions *self, gboolean is_done);
/* @answers must be static and end with a NULL id. Escape gives the first, and Enter the suggested
 * one or else the first. */
void b32_file_actions_ask (B32FileActions *self, const B32FileAnswer *answers, const char *heading,
                           const char *format, ...) G_GNUC_PRINTF (4, 5);
void b32_file_actions_report (B32FileActions *self, const char *heading, const char *body);
void b32_file_actions_notice (B32FileActions *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* file-chooser.c: sets the target, then goes on to @step. */
void b32_file_actions_choose_target (B32FileActions *self, const char *title, const char *name,
                                     B32FileStep step);
/* Gives a new file @extension if it has none. */
void b32_file_actions_complete_target (B32FileActions *self, const char *extension);
void b32_file_actions_drop_chooser (B32FileActions *self);

/* file-save.c and file-export.c */
void b32_file_actions_save (B32FileActions *self);
void b32_file_actions_save_as (B32FileActions *self);
void b32_file_actions_export (B32FileActions *self);

/* file-watch.c */
void b32_file_actions_watch (B32FileActions *self);
void b32_file_actions_unwatch (B32FileActions *self);
void b32_file_actions_check_soon (B32FileActions *self);
