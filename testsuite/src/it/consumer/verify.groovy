def log = new File(basedir, 'build.log').readLines()
def warnings = log.findAll { it =~ /(?i)\bwarning\b/ }
assert warnings.empty
for (place in ['class-path', 'module-path', 'image']) {
  assert log.count { it == "$place {pear=2, fig=1} [pear, fig]" } == 2
  assert log.count { it == "$place {pear: 3} Counter({fig: 2}) [7] {1: 2}" } == 2
}

def poms = new File(localRepositoryPath, 'dev/densemap')
for (module in ['api', 'core', 'compat-javautil', 'python-style']) {
  def files = new File(poms, "densemap-$module").listFiles().find { it.directory }.listFiles()
  def pom = files.find { it.name.endsWith('.pom') }.text
  assert !(pom =~ /<parent>|<build>|<profile>|provided|generator|<groupId>(?!dev.densemap)/)
  def built = new File(basedir, "../../../../$module/target").list()
  assert built.count { it =~ /-(sources|javadoc).jar$/ } == 2
}
