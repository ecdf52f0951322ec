image: {tag: "1.0"}
imagePullSecrets: [{name: pull}]
limits: {simulations: 2000000, bodyBytes: 8MB, streamBytes: 100000000, operations: 1.0e+12, deadline: 30s}
capacity: {queue: 0}
auth: {issuerUri: "https://issuer.example", audiences: [reserving]}
cors: {allowedOrigins: ["https://page.example"]}
extraEnv: [{name: JAVA_TOOL_OPTIONS, value: -Xmx512m}]
podAnnotations: {note: "true"}
podLabels: {team: actuarial}
nodeSelector: {kubernetes.io/os: linux}
tolerations: [{key: batch, operator: Exists}]
affinity:
  podAntiAffinity:
    requiredDuringSchedulingIgnoredDuringExecution: [{topologyKey: kubernetes.io/hostname}]
topologySpreadConstraints: [{maxSkew: 1, topologyKey: zone, whenUnsatisfiable: ScheduleAnyway}]
service: {type: LoadBalancer, annotations: {note: internal}}
autoscaling: {enabled: true}
podDisruptionBudget: {enabled: true, maxUnavailable: 25%}
ingress: {enabled: true, className: edge, host: runoff.example, tlsSecretName: tls, annotations: {note: "1"}}
networkPolicy: {enabled: true, managementFrom: []}
serviceMonitor: {enabled: true, labels: {release: prometheus}}
