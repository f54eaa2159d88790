import { words } from '../../facts.ts';

/** The headers of C that the sandbox has. A name that several declare is supplied by the first. */
export const C_HEADERS = words(`stddef.h stdint.h stdbool.h stdarg.h limits.h float.h stdio.h ctype.h string.h stdlib.h
  math.h time.h errno.h assert.h inttypes.h locale.h wchar.h wctype.h complex.h stdalign.h stdatomic.h stdnoreturn.h
  iso646.h strings.h unistd.h getopt.h fcntl.h sys/types.h sys/stat.h sys/time.h alloca.h malloc.h memory.h`);

/** Of several headers of C++ that declare a name, the first of these is supplied: `swap` is in a dozen. */
export const BASIC_HEADERS = words(
  'type_traits utility functional iterator tuple memory algorithm string format print ranges',
);

/** The headers that only a real machine has, or has whole, each with its commonest names. `*` stands for any ending. */
export const SYSTEM_HEADERS: Record<string, string> = {
  'arpa/inet.h': 'inet_* hton* ntoh*',
  'dlfcn.h': 'dlopen dlsym dlclose dlerror RTLD_*',
  'linux/futex.h': 'FUTEX_*',
  'pthread.h': 'pthread_* PTHREAD_*',
  'semaphore.h': 'sem_*',
  'setjmp.h': 'setjmp longjmp jmp_buf',
  'signal.h': 'signal raise kill sigaction sigemptyset sigaddset sigprocmask sigset_t sig_atomic_t SIG* SA_*',
  'stdio.h': 'popen pclose',
  'stdlib.h': 'system',
  'sys/mman.h': 'mmap munmap mprotect madvise PROT_* MAP_*',
  'sys/syscall.h': 'SYS_* __NR_*',
  'sys/wait.h': 'wait waitpid WIF* WEXITSTATUS WNOHANG',
  'threads.h': 'thrd_* mtx_* cnd_*',
  'unistd.h': 'fork vfork pipe dup dup2 exec* getpid getppid getuid syscall alarm pause sbrk',
  condition_variable: 'std::condition_variable',
  filesystem: 'std::filesystem',
  future: 'std::async std::future std::promise',
  mutex: 'std::mutex std::lock_guard std::unique_lock std::scoped_lock',
  thread: 'std::thread std::jthread std::this_thread',
  barrier: 'std::barrier',
  csetjmp: 'std::longjmp std::jmp_buf',
  csignal: 'std::signal std::raise',
  latch: 'std::latch',
  semaphore: 'std::counting_semaphore std::binary_semaphore',
  shared_mutex: 'std::shared_mutex std::shared_lock',
  stop_token: 'std::stop_token std::stop_source',
};

/** GCC's header that includes every other, which contest programs use. */
export const ALL_HEADERS = 'bits/stdc++.h';

/** Matches an `#include`, and captures its opening sign and the header's name. */
export const INCLUDE = /^[ \t]*#\s*include\s*([<"])([^>"\n]+)[>"].*$/gm;
