/* Notices when another program changes or deletes a project's file, and reloads text that has not
 * been edited. All its I/O is off the main thread, and it asks the user nothing.
 *
 * Properties: "paused": set it while the file is being saved.
 * Signals:
 *   "reloaded": the text has been replaced by the file's.
 *   "conflict" (B32FileContents *): the file has changed, and so has the text. Answer with
 *     b32_project_reload() or b32_document_set_disk_contents(), or it comes again at the next
 * check. "invalid" (const char *reason): the file has become something that cannot be edited.
 *   "deleted".
 *   "unreachable" (const char *reason): the file cannot be read now. Nothing is concluded from
 * that.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

#define B32_TYPE_FILE_MONITOR (b32_file_monitor_get_type ())
G_DECLARE_FINAL_TYPE (B32FileMonitor, b32_file_monitor, B32, FILE_MONITOR, GObject)

B32FileMonitor *b32_file_monitor_new (B32Project *project);

/* Reads the file again soon. Network folders send no events, so they need this. */
void b32_file_monitor_queue_check (B32FileMonitor *self);
