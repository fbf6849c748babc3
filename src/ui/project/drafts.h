/* Keeps a copy of all unsaved text on disk, so that a crash loses at most a moment’s typing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

/* From now on the project has a draft whenever it is unsaved. The draft outlives the project
 * unless that is saved or discarded first. */
void b32_drafts_track (B32Project *project);

/* The user has dropped the changes: removes the draft and stops tracking. */
void b32_drafts_discard (B32Project *project);

/* Brings every draft up to date before it returns. */
void b32_drafts_flush (void);

/* The B32Projects whose drafts no running program holds: unsaved, and not yet tracked. Appends to
 * @messages a string for each draft that could not be read, which stays on disk. */
GPtrArray *b32_drafts_recover (GPtrArray *messages);

char *b32_drafts_get_folder (void);
