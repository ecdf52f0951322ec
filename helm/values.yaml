# docs/operations/deployment.md describes every value.

replicaCount: 2

image:
  repository: runoff
  # Default: the chart's appVersion.
  tag: ""
  # sha256:…, in place of the tag
  digest: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

nameOverride: ""
fullnameOverride: ""

# The heap is 60% of the memory limit. With no CPU limit, the service sees every core of its node.
resources:
  requests:
    cpu: "1"
    memory: 1Gi
  limits:
    cpu: "2"
    memory: 1Gi
tmpSizeLimit: 1Gi

# The settings under runoff.limits and runoff.capacity, such as {deadline: 30s, bodyBytes: 8MB}.
limits: {}
capacity: {}

# With an issuer or a key, /v1 needs a token.
auth:
  issuerUri: ""
  jwkSetUri: ""
  publicKey: ""
  audiences: [runoff]
  requiredScope: ""
  # A mounted PEM file with the certificates that vouch for the issuer.
  caFile: ""

cors:
  allowedOrigins: []

# ecs, logstash, gelf or plain
logFormat: ecs

extraEnv: []
envFrom: []
extraVolumes: []
extraVolumeMounts: []

serviceAccount:
  create: false
  # Default: the release's name if it is created, and otherwise the namespace's default account.
  name: ""
  annotations: {}
priorityClassName: ""

# Default: capacity.patience and limits.deadline, and 40 s for the pause before the stop and for the network.
terminationGracePeriodSeconds: null

podAnnotations: {}
podLabels: {}
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
securityContext:
  readOnlyRootFilesystem: true
  allowPrivilegeEscalation: false
  capabilities:
    drop: [ALL]
nodeSelector: {}
tolerations: []
affinity: {}
topologySpreadConstraints: []

service:
  type: ClusterIP
  port: 80
  annotations: {}

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 10
  targetCPUUtilizationPercentage: 80

podDisruptionBudget:
  enabled: false
  maxUnavailable: 1

ingress:
  enabled: false
  className: ""
  annotations: {}
  host: ""
  path: /
  tlsSecretName: ""

networkPolicy:
  enabled: false
  # Who may call the API, and who the actuator. Default: the pods of the same namespace.
  from:
    - podSelector: {}
  managementFrom:
    - podSelector: {}
  # Default: none, or DNS, HTTPS and the issuer's ports when the keys come from an issuer.
  egress: []

serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}
