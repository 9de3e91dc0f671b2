// SPDX-License-Identifier: GPL-2.0
/*
 * Changes files so that a power cut leaves each either old or new, and an error leaves all of them
 * old. New content is first staged: written and synced to a draft beside its file. Only when every
 * draft is complete are they renamed.
 */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <linux/magic.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/util.h"

/* As many symbolic links as the kernel follows. */
#define MAX_LINKS	40

#define LOCK_SECONDS	60

/**
 * struct change - a staged file
 * @path: its name, as the caller gave it
 * @target: the same, after symbolic links
 * @draft: the file that has the new content
 * @old: the content to put back if a later rename fails, or NULL to remove the file
 * @old_size: the size of that
 */
struct change {
	const char *path, *target, *draft, *old;
	size_t old_size;
};

static struct change *changes;
static size_t change_count;

/* The lines that commit_files() prints. */
static char **announcements;
static size_t announcement_count;

static const char *folder_of(const char *path)
{
	return dirname(text_of("%s", path));
}

/*
 * A new or removed name reaches the disk only when its folder is synced. The change has been made
 * by then, so a failure is only a warning.
 */
static void sync_name(const char *path)
{
	int fd = open(folder_of(path), O_RDONLY | O_DIRECTORY);

	/* EINVAL: this file system has nothing to sync. */
	if (fd < 0 || (fsync(fd) && errno != EINVAL))
		say("the change to %s may not survive a power cut: cannot sync its folder: %s",
		    path, strerror(errno));
	if (fd >= 0)
		close(fd);
}

/* Reports errno, with advice for the two causes that a user can mend. */
ATTRIBUTE(noreturn) static void die_cannot(const char *verb, const char *path)
{
	if (errno == EROFS)
		die(STATUS_FAILED, "cannot %s %s: %s; remount it for writing, and try again", verb,
		    path, strerror(errno));
	die_errno("cannot %s %s%s", verb, path, errno == EACCES ? " without sudo" : "");
}

/* Like mkdir -p. */
void make_folder(const char *path)
{
	if (file_exists(path))
		return;
	make_folder(folder_of(path));
	if (mkdir(path, 0755) && errno != EEXIST)
		die_cannot("make", path);
	sync_name(path);
}

/* Returns whether there was such a file. */
bool remove_file(const char *path)
{
	struct stat status;

	/* On a read-only file system, unlink() fails with EROFS even if there is no file. */
	if (lstat(path, &status) && errno == ENOENT)
		return false;
	if (unlink(path))
		die_cannot("remove", path);
	sync_name(path);
	return true;
}

/* Wait until no other lcdctl works on that folder, if there is one, and keep it until we exit. */
void lock_folder(const char *path)
{
	int fd = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC), tries = 0;

	if (fd < 0 && errno == ENOENT)
		return;
	while (fd < 0 || flock(fd, LOCK_EX | LOCK_NB)) {
		if (errno != EWOULDBLOCK)
			die_errno("cannot lock %s", path);
		if (!tries)
			say("waiting for another program that has locked %s", path);
		if (++tries > 10 * LOCK_SECONDS)
			die(STATUS_FAILED, "%s is still locked, so nothing was changed", path);
		usleep(100000);
	}
}

/*
 * Returns the name that @path leads to, which need not exist yet. Returns NULL if it leads
 * through /proc, as /dev/stdout does: such a link stands for an open file, not for a name.
 */
static const char *follow_links(const char *path)
{
	char target[PATH_MAX];
	struct statfs filesystem;
	ssize_t length;
	int count = 0;

	while ((length = readlink(path, target, sizeof(target) - 1)) > 0) {
		if (statfs(folder_of(path), &filesystem))
			die_cannot("write", path);
		if (filesystem.f_type == PROC_SUPER_MAGIC)
			return NULL;
		errno = ELOOP;
		if (++count > MAX_LINKS)
			die_cannot("write", path);
		target[length] = '\0';
		path = *target == '/' ? text_of("%s", target) :
					text_of("%s/%s", folder_of(path), target);
	}
	if (errno != EINVAL && errno != ENOENT)
		die_cannot("write", path);
	return path;
}

/* Returns false, with errno set, unless all of it was written. */
static bool write_all(int fd, const char *content, size_t size)
{
	while (size) {
		ssize_t count = write(fd, content, size);

		if (count < 0)
			return false;
		content += count;
		size -= count;
	}
	return true;
}

static void append_in_place(const char *path, const char *content, size_t size)
{
	int fd = open(path, O_WRONLY | O_APPEND | O_NOCTTY);

	if (fd < 0 || !write_all(fd, content, size) || close(fd))
		die_cannot("write", path);
}

/* Only root can give a file away, and FAT has neither owners nor modes. */
static bool done_or_impossible(int result)
{
	return !result || (errno != EIO && errno != ENOMEM && errno != ENOSPC && errno != EDQUOT);
}

static bool copy_permissions(int fd, const struct stat *old)
{
	return done_or_impossible(fchown(fd, -1, old->st_gid)) &&
	       done_or_impossible(fchown(fd, old->st_uid, -1)) &&
	       done_or_impossible(fchmod(fd, old->st_mode & 0777));
}

/* Returns whether there is such a file. */
static bool get_status(const char *path, struct stat *status)
{
	if (!stat(path, status))
		return true;
	if (errno != ENOENT)
		die_cannot("write", path);
	return false;
}

/* The draft gets the owner and mode of the file @model, if that exists. */
static void write_draft(const struct change *change, const char *content, size_t size,
			const char *model)
{
	struct stat old;
	bool exists = get_status(model, &old);
	int fd;

	/* No file of the user's has this name, but a power cut may have left one of ours. */
	unlink(change->draft);
	fd = open(change->draft, O_WRONLY | O_CREAT | O_EXCL, exists ? old.st_mode & 0777 : 0644);
	if (fd < 0 || (exists && !copy_permissions(fd, &old)) || !write_all(fd, content, size) ||
	    fsync(fd) || close(fd))
		die_cannot("write", change->path);
}

static void remove_drafts(void)
{
	while (change_count)
		unlink(changes[--change_count].draft);
}

static void stage_change(struct change change, const char *content, size_t size, const char *model)
{
	struct stat old;
	bool exists = get_status(change.path, &old);
	sigset_t all;

	change.target = follow_links(change.path);
	if (exists && S_ISBLK(old.st_mode))
		die(STATUS_FAILED, "%s is a block device; give the name of a file", change.path);
	if (!change.target || (exists && !S_ISREG(old.st_mode))) {
		append_in_place(change.path, content, size);
		return;
	}

	/* Ctrl-C must not stop us between two renames, nor make a success look like a failure. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	if (!changes)
		atexit(remove_drafts);
	change.draft = text_of("%s/.gpiolcd-%d-%zu-%.100s.new", folder_of(change.target), getpid(),
			       change_count, last_part(change.target));
	changes = resize_array(changes, change_count + 1, sizeof(*changes));
	changes[change_count++] = change;
	write_draft(&change, content, size, model);
}

/*
 * Stage new content for a regular file, which keeps its owner, its mode and any symbolic link to
 * it. Signals stay blocked from here on. The old content is not read, so this has to be the last
 * file of a commit. A character device, a pipe or an open file is written to at once.
 */
void stage_file(const char *path, const char *content, size_t size)
{
	stage_change((struct change) { path }, content, size, path);
}

/* Returns false if the file has that content already. An existing backup is never replaced. */
bool stage_if_changed(const char *path, const char *content, size_t size, bool keep_backup)
{
	const char *backup = text_of("%s.before-gpiolcd", path);
	struct change change = { path };
	size_t i;

	for (i = 0; i < change_count; i++)
		if (!strcmp(changes[i].path, path))
			return true;
	change.old = read_if_exists(path, &change.old_size);
	if (change.old && change.old_size == size && !memcmp(change.old, content, size))
		return false;

	make_folder(folder_of(path));
	if (change.old && keep_backup && !file_exists(backup)) {
		stage_change((struct change) { backup }, change.old, change.old_size, path);
		announce("Kept the old %s as %s", last_part(path), backup);
	}
	stage_change(change, content, size, path);
	announce("Wrote %s", path);
	return true;
}

bool anything_staged(void)
{
	return change_count;
}

/* Print a line on standard output once the staged files are in place, and else not at all. */
void announce(const char *format, ...)
{
	va_list args;
	char *line;

	va_start(args, format);
	line = text_of_list(format, args);
	va_end(args);
	announcements = resize_array(announcements, announcement_count + 1, sizeof(line));
	announcements[announcement_count++] = printable(line);
}

/* The rename of @failed has failed. Put back the files before it, and end the program. */
ATTRIBUTE(noreturn) static void roll_back(const struct change *failed)
{
	const struct change *change = failed;
	int error = errno;

	message_place = text_of("cannot write %s (%s), nor undo the other changes", failed->path,
				strerror(error));
	while (change-- > changes) {
		if (!change->old) {
			remove_file(change->target);
			continue;
		}
		write_draft(change, change->old, change->old_size, change->target);
		if (rename(change->draft, change->target))
			die_cannot("write", change->path);
		sync_name(change->target);
	}
	message_place = NULL;
	errno = error;
	die_cannot("write", failed->path);
}

/* Put all staged files in place, in order, or end the program with none of them changed. */
void commit_files(void)
{
	size_t i;

	for (i = 0; i < change_count; i++) {
		if (rename(changes[i].draft, changes[i].target))
			roll_back(&changes[i]);
		sync_name(changes[i].target);
	}
	change_count = 0;

	/* This bypasses stdout, since main() would take an error there for a failure. */
	fflush(stdout);
	for (i = 0; i < announcement_count; i++)
		dprintf(STDOUT_FILENO, "%s\n", announcements[i]);
	announcement_count = 0;
}

/* Stage and commit one file, for a command that has more to do afterwards. */
void replace_file(const char *path, const char *content, size_t size)
{
	sigset_t blocked;

	sigprocmask(SIG_BLOCK, NULL, &blocked);
	stage_file(path, content, size);
	commit_files();
	sigprocmask(SIG_SETMASK, &blocked, NULL);
}
